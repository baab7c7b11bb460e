<#import "parts.ftlh" as ui>
<@ui.page result.job.title>
  <@ui.bar/>
  <main>
    <h1>${result.job.title}</h1>
    <section class="card">
      <div id="meter" data-asks="progress?check=${result.id}"><@ui.meter progress/></div>
      <form method="post" action="cancel?check=${result.id}"><button id="cancel">Cancel</button></form>
    </section>
  </main>
</@ui.page>
