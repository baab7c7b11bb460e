<#assign groups = report.groups>

<#macro matrix title rows>
  <@ui.listing title rows "machines" + (groups?size gt 4)?then(" wide", "")>
    <thead><tr><@ui.column "Session" "name"/><#list groups as group><@ui.column group.heading "computer-${group.number}" "status"/></#list>
    <tbody>
    <#list rows as song><#list song.all as row>
      <#local number = links.cell(row.session).number>
      <tr data-session="${number}" data-status="${words.reach(row.reach).key}"<@ui.version one=row.session older=!row?is_first/>><th><@ui.session row.session "on=${row.worstOn}"/><#if row?is_first><@ui.unfold song/></#if><#t>
      <#list groups as group>
        <#local cell = row.onTargets[group.number - 1]>
        <td data-label="${group.heading}"><@ui.badge words.outcome(cell.outcome)/><#if cell.outcome != "ready"> <a class="why scripted" href="#session-${number}" data-query="on=${group.number}" aria-label="Why, on ${group.heading}">Why</a></#if><@ui.names group.first.obstacles(cell)/><#t>
      </#list>
    </#list></#list>
  </@ui.listing>
</#macro>

<@ui.view "machines" "Which computer opens what" "Computers on which every session fares alike share a column and a plan. The other views are about the first computer." audit.sessions?size>
  <div class="computers">
    <#list groups as group>
      <#assign machine = group.first>
      <div class="card computer">
        <#if overviewOf(machine).songs gt 0><@ui.ring overviewOf(machine)/></#if>
        <div>
          <h3><bdi>${machine.target}</bdi></h3>
          <#list group.names[1..]><p>The same on <#items as name><bdi>${name}</bdi><#sep>, </#items>.</p></#list>
          <p>${machine.headline}</p>
          <#if overviewOf(machine).nothingInstalled><p class="hint">No installed plugin was found.</p></#if>
          <#list machine.abridgedNotes as note><p class="hint"><@ui.abridged note/></p></#list>
        </div>
      </div>
    </#list>
  </div>
  <#list groups?filter(group -> group.plan?has_content)>
    <div class="card job">
      <h3>What each computer needs</h3>
      <p class="hint">The most useful steps come first. What the songs’ files need is in the <a href="#plan">to-do list</a>.</p>
      <#items as group>
        <details class="fold group-plan">
          <summary>${group.planTitle}</summary>
          <ol>
            <#list group.plan as row>
              <li><strong><bdi><#if row.vendor??>${words.vendor(row.vendor.step.vendor)}<#else>${row.title}</#if></bdi></strong><#if row.step.songs gt 0> <em>${words.plural("count.songs", row.step.songs)}</em></#if><#t>
              <#if row.how?has_content><small>${row.how}</small></#if><#t>
              <#if row.vendor??><#list row.vendor.items as item><p>${words.advice(item)}</p></#list><#elseif row.names?has_content><p><@ui.some row.names 12/></p></#if>
            </#list>
          </ol>
        </details>
      </#items>
    </div>
  </#list>
  <#if audit.sessions?size gt 0>
    <@ui.toolbar "Search sessions, plugins, tracks" sessionLists.byReach/>
    <@matrix "Songs by computer" sessionLists.comparedSongs/>
    <@matrix "Other sessions by computer" sessionLists.comparedOthers/>
  </#if>
  <div class="card job">
    <h3>Keep them alike</h3>
    <p>With the computers’ snapshots in one folder, this shows each plugin and DAW in which they differ from the one that is right.</p>
    <p><code>${product} diff <var>master.json</var> <var>folder</var> -o lab.html</code></p>
  </div>
</@ui.view>
