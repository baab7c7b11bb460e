<#import "parts.ftlh" as ui>
<@ui.page title>
  <@ui.bar><#if check??><a href="result?check=${check}">Back to the result</a></#if></@ui.bar>
  <main>
    <h1>${title}</h1>
    <#if answer??>
      <p id="verdict" class="app-notice ${(answer.end == "whole")?then("good", "bad")}" role="status"><strong class="sign">${answer.verdict}</strong></p>
      <#if answer.lines?has_content>
        <section class="card app-document"><@ui.document answer.lines/></section>
      </#if>
      <#include "put-back.ftlh">
      <#if answer.end == "unfinished">
        <form class="app-buttons app-after" method="post" action="resume?id=${id}">
          <button>Try again</button> <span class="hint">It goes on where it stopped.</span>
        </form>
      </#if>
    <#else>
      <section class="card">
        <div id="meter" data-asks="written?id=${id}"><@ui.meter progress/></div>
        <form method="post" action="stop?id=${id}"><button id="cancel">Cancel</button></form>
      </section>
    </#if>
  </main>
</@ui.page>
