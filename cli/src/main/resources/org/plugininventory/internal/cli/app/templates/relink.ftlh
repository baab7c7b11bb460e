<#import "parts.ftlh" as ui>
<@ui.page result.job.title>
  <@ui.resultBar/>
  <main>
    <h1>${result.job.title}</h1>
    <@ui.notices/>
    <form class="app-notice app-buttons ${(answer.end == "whole")?then("good", repairs?then("warn", "bad"))}" method="post" action="relink?check=${result.id}">
      <span><strong id="verdict" class="sign">${answer.verdict}</strong></span>
      <#if repairs><button id="write" class="app-primary">Write the repaired copies</button></#if>
    </form>
    <#assign tiesShown = 100>
    <#list ties[0..*tiesShown] as tie>
      <form class="card" method="post" action="choose?check=${result.id}">
        <h2>Which file is <bdi>${tie.file.ref.name}</bdi>?</h2>
        <p class="hint">It was <bdi>${tie.expected}</bdi>, and is played in <bdi>${tie.someSongs}</bdi>.</p>
        <input type="hidden" name="from" value="${tie.from.encoded}">
        <ul class="app-rows">
          <#list tie.candidates as one>
            <li>
              <span><bdi>${one.folder}</bdi> <small>${one.facts}</small></span>
              <button name="to" value="${one.to.encoded}" aria-label="This one: ${tie.file.ref.name} in ${one.folder}">This one</button>
            </li>
          </#list>
        </ul>
      </form>
    </#list>
    <#if ties?size gt tiesShown><p class="app-notice">Once these are answered, the next of ${ties?size - tiesShown} further questions follow.</p></#if>
    <#if answer.lines?has_content>
      <section class="card app-document"><@ui.document answer.lines/></section>
    </#if>
    <p class="app-buttons app-after">
      <#if lacking><a class="app-button" href="job?job=find&amp;check=${result.id}">Look in other places</a></#if>
      <a href="result?check=${result.id}&amp;report=1">See the full report</a>
    </p>
  </main>
</@ui.page>
