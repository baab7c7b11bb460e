<#import "parts.ftlh" as ui>
<@ui.resultBar/>
<aside class="app-panel" aria-label="About this check">
  <@ui.notices/>
  <#if result.job.key == "move">
    <p class="app-notice app-buttons"><span>Take each project along with every file that it needs. The originals stay as they are.</span> <a id="copy" class="app-button app-primary" href="copy?check=${result.id}">Copy my songs to a drive</a></p>
  </#if>
  <#if offersFind>
    <p class="app-notice app-buttons"><span>Some files are not where their songs expect them. They may be on another drive.</span> <a id="find" class="app-button app-primary" href="job?job=find">Find missing audio</a></p>
  </#if>
  <#if unseen?has_content>
    <details id="app-vouch" class="app-notice">
      <summary><strong>Some samplers' sounds were not seen.</strong> If you know that they are there, say so here.</summary>
      <ul class="app-rows">
        <#list unseen as one>
          <li>
            <span><#if !one.library>All that <bdi>${one.name.shown}</bdi> loads<#else><bdi>${one.name.shown}</bdi></#if></span>
            <form method="post" action="vouch?check=${result.id}">
              <input type="hidden" name="name" value="${one.name.encoded}">
              <input type="hidden" name="library" value="${one.library?c}">
              <button aria-label="It is there: ${one.name.shown}">It is there</button>
            </form>
          </li>
        </#list>
      </ul>
    </details>
  </#if>
  <#if result.job.key == "space">
    <p class="app-notice"><a href="result?check=${result.id}">Back to what can be set aside</a></p>
  </#if>
</aside>
