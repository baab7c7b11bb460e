<#import "parts.ftlh" as ui>
<@ui.page result.job.title>
  <@ui.resultBar/>
  <main>
    <h1>${result.job.title}</h1>
    <@ui.notices/>
    <p id="verdict" class="app-notice"><strong>${view.headline}</strong></p>
    <#if plugins?has_content || kinds?has_content>
      <form id="keep" method="post" action="keep?check=${result.id}"></form>
      <form id="app-space" class="card space" action="aside">
        <h2>Can be set aside, with a way back</h2>
        <input type="hidden" name="check" value="${result.id}">
        <#list kinds as kind>
          <p class="app-rows"><label><input type="checkbox" name="kind" value="${kind.key}"<#if kind.key != "unnamed"> checked</#if>> <span>${kind.label}: <b>${kind.size}</b></span></label></p>
          <#if kind.key == "unnamed"><p class="hint">${words.text("space.onlyScanned")}</p></#if>
          <details><summary aria-label="Show the files: ${kind.label}">Show the files</summary>
            <ul><#list kind.files as file><li><bdi>${file.path}</bdi> <span>${words.size(file.bytes)}</span></li></#list></ul>
            <#if kind.more gt 0><p>And ${kind.more} smaller ones.</p></#if>
          </details>
        </#list>
        <#list plugins>
          <p class="app-rows"><label><input type="checkbox" name="kind" value="plugins" checked> <span>Unused plugins: <b>${view.plugins.total}</b></span></label></p>
          <#list caveats as caveat><p class="hint">${caveat}</p></#list>
          <details<#if result.occasion.words?has_content || plugins?size lt 10> open</#if>><summary>Show the plugins</summary>
            <ul class="app-rows">
              <#items as plugin>
                <li>
                  <div><bdi>${plugin.name.shown}</bdi> (${plugin.size})<#list plugin.moves as move><small>${move.path}</small></#list></div>
                  <button form="keep" name="name" value="${plugin.name.encoded}" aria-label="Keep ${plugin.name.shown}">Keep</button>
                </li>
              </#items>
            </ul>
          </details>
        </#list>
        <p class="app-buttons"><button id="ask" class="app-primary">Set the ticked ones aside…</button> <span class="hint">You are asked once more, and nothing is deleted.</span></p>
      </form>
    </#if>
    <@picture/>
    <form class="app-buttons app-after" method="post" action="duplicates?check=${result.id}">
      <#if !view.duplicates??><button>Find equal files</button></#if>
      <a href="result?check=${result.id}&amp;report=1#unused">See the full report on plugins</a>
      <#if view.plugins.objections?has_content>
        <a id="save-script" href="save?check=${result.id}&amp;as=script&amp;anyway=1">Save the script for plugins anyway</a>
      <#elseif plugins?has_content>
        <a id="save-script" href="save?check=${result.id}&amp;as=script">Save the script for plugins</a>
      </#if>
    </form>
  </main>
</@ui.page>
