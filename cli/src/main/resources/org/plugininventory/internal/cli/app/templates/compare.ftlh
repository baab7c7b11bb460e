<#import "parts.ftlh" as ui>
<@ui.page "Two computers">
  <@ui.bar><a href="job?job=move">Back to the move</a></@ui.bar>
  <main>
    <h1>From <bdi>${other}</bdi> to this computer</h1>
    <p class="lead">“Gone” is there but not here, and “Added” is only here. Which of them your songs need is told by checking the move.</p>
    <section class="card">
      <#if change.rows?has_content>
        <p class="app-buttons"><a class="app-button" href="compare?list=${list}&amp;save=1">Save for a spreadsheet</a></p>
        <@ui.changes change.rows change.rows?size/>
      <#else>
        <p>Both have the same plugins.</p>
      </#if>
    </section>
  </main>
</@ui.page>
