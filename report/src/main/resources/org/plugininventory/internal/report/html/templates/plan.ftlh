<#assign stepsShown = 6 itemsShown = 4>

<#macro outside url text><a href="${url}" target="_blank" rel="noreferrer">${text}</a></#macro>

<#function searchFor text><#return "https://duckduckgo.com/?q=" + words.query(text)></#function>

<#macro checklist step items>
  <ul class="checklist"><#t>
    <#list items as item>
      <#local plugin = item.plugin ref = plugin.plugin tracks = step.tracksToPrint(item)>
      <li data-songs="${links.packed(item.blocks)}"<#if tracks?has_content> data-tracks="${tracks?join("; ")}"</#if>><input type="checkbox" value="${words.tickKey(ref)}" aria-label="Done: ${words.name(ref)} (${ref.format})"><#t>
      <p><@ui.plugin plugin/> <@ui.badge words.status(item.match.status)/></p><#t>
        <#-- For a plugin that is simply absent, the badge says it all. -->
      <p><#if item.match.status != "missing" || report.loss??>${words.sentence(report.why(ref, item.match))} </#if>${words.advice(item)}<#if step.searchFor(item)??> <@outside searchFor(step.searchFor(item)) "Search the web"/></#if></p><#t>
      <small><#if plugin.lastUsed??>Last used ${plugin.lastUsed}. </#if>Blocks <@ui.few item.blocks ui.pluginId(plugin)/>.<#t>
      <#if item.onlyBypassedIn?has_content> Only bypassed in <@ui.few item.onlyBypassedIn ui.pluginId(plugin)/>.</#if><#if tracks?has_content> Tracks to print: <@ui.some tracks 4 "; "/>.</#if></small><@ui.ignored plugin/>
    </#list>
  </ul><#t>
</#macro>

<#-- noscript elements cannot nest, so mayDefer is false inside a deferred fold. -->
<#macro plugins step mayDefer>
  <#if step.how??>
    <p class="shop">${step.how}<#if step.url??>: <@outside step.url step.url?remove_beginning("https://")/><#elseif step.search??>: <@outside searchFor(step.search) "search the web"/><#else>.</#if></p><#t>
  </#if>
  <#local rest = step.items?size - itemsShown>
  <#if rest gt 1>
    <@checklist step step.items[0..*itemsShown]/>
    <@ui.fold rest "page.morePlugins" mayDefer?then(rest, 0)><@checklist step step.items[itemsShown..]/></@ui.fold>
  <#else>
    <@checklist step step.items/>
  </#if>
</#macro>

<#macro steps rows mayDefer>
  <#list rows as row>
    <div class="step" id="step-${row.number}"><#t>
      <h4><span class="step-number">${row.number}</span> <bdi>${row.title}</bdi></h4><#t>
      <p class="promise<#if row.step.makesReady?has_content> gain</#if>">${row.promise}</p><#t>
      <#if row.vendor??>
        <@plugins row.vendor mayDefer/>
      <#else>
        <#local sessions = row.sessions>
        <#if row.how?has_content><p class="how">${row.how}</p></#if><#t>
        <#local names = row.names shown = (names?size gt 4)?then(3, 4)>
        <#if names?has_content><small class="named">${row.labelled("")}${names[0..*shown]?join(", ")}<#if names?size gt shown><span data-step="${row.number}" data-from="${shown}"> and <@ui.number names?size - shown/> more</span></#if></small></#if><#t>
        <#if sessions?has_content><small data-songs="${links.packed(sessions)}">For <@ui.few sessions "sessions"/>.</small></#if><#t>
      </#if>
    </div><#t>
  </#list>
</#macro>

<#macro beforeItGoes>
  <#list toDo.before>
    <div class="first-step before">
      <h4>${words.text("plan.before")}</h4>
      <ul><#items as task><li>${task}.</#items></ul>
    </div>
  </#list>
</#macro>

<div class="card" id="plan">
  <#if !toDo.isEmpty>
    <div class="card-head">
      <h3>To do <span class="count">${words.plural("count.steps", toDo.rows?size)}</span></h3>
      <#if toDo.plugins gt 0><p class="ticked scripted"><span role="status"></span> <progress max="${toDo.plugins}" value="0" aria-label="Plugins ticked"></progress></p></#if>
    </div>
    <@ui.onTarget/>
    <p class="hint">${toDo.hint}<#if toDo.plugins gt 0> Ticks are your own notes<span id="ticks-kept" class="scripted">, kept in this browser</span>; a new check confirms them.<#else> No plugin is known to be missing.</#if></p>
    <@beforeItGoes/>
    <#assign ordered = toDo.ordered>
    <@steps ordered[0..*stepsShown] true/>
    <#if ordered?size gt stepsShown>
      <@ui.fold ordered?size - stepsShown "page.moreSteps" ordered?size + toDo.plugins><@steps ordered[stepsShown..] false/></@ui.fold>
    </#if>
    <@steps toDo.ending true/>
  <#elseif report.loss??>
    <h3>To do</h3>
  <#elseif !overview.allRead>
    <h3>No plugin is known to be missing</h3>
    <p>Not everything could be read, though, and what was not read may need any plugin.</p>
  <#elseif toCheck?has_content>
    <h3>No plugin is known to be missing</h3>
    <p>The plugins below could not be confirmed, though.</p>
  <#else>
    <h3>Nothing to install</h3>
    <#if audit.plugins?has_content>
      <p><a href="#plugins">Every plugin that these sessions use</a> was found. A plugin that is there may still ask for its licence.</p>
    <#else>
      <p>These sessions use no third-party plugins, only what comes with their DAW.</p>
    </#if>
  </#if>
  <#if toDo.isEmpty><@beforeItGoes/></#if>
</div>
