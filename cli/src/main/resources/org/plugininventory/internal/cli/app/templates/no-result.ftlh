<#import "parts.ftlh" as ui>
<@ui.page title>
  <@ui.bar/>
  <main>
    <h1>${title}</h1>
    <@ui.kept/>
    <section class="card">
      <#list lines as line><p>${line}</p></#list>
      <#if result.howToAllow??><p>${result.howToAllow}</p></#if>
      <form class="app-buttons" method="post" action="again?check=${result.id}">
        <a class="app-button app-primary" href="job?job=${result.job.key}&amp;check=${result.id}">Change choices</a>
        <button>Try again</button>
      </form>
    </section>
  </main>
</@ui.page>
