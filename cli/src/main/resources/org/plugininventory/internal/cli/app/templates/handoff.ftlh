<#import "parts.ftlh" as ui>
<@ui.page result.job.title>
  <@ui.resultBar/>
  <main>
    <h1>${result.job.title}</h1>
    <@ui.notices/>
    <#if knowsComputer>
      <p class="app-notice ${view.tone}"><strong class="sign">${view.headline}</strong> On <bdi>${view.target}</bdi>. <a href="result?check=${result.id}&amp;report=1">See the full report</a></p>
    </#if>
    <section class="card">
      <h2>The message</h2>
      <p class="hint"><#if sending>It is for whoever prepares the session: work through it before you send it.<#else>Send it to whoever gave you the session.</#if></p>
      <p class="app-buttons">
        <button id="copy-message" class="app-primary" type="button">Copy it</button>
        <a class="app-button" href="save?check=${result.id}&amp;as=message">Save it</a>
        <span id="copied" class="hint" role="status"></span>
      </p>
      <pre id="message" tabindex="0">${message?join("\n")}</pre>
    </section>
    <#if sending>
      <section class="card">
        <h2>The files</h2>
        <p class="app-buttons"><span>One zip holds the session and every file that it needs, with the list of its plugins.</span> <a id="copy" class="app-button app-primary" href="copy?check=${result.id}">Make a zip</a></p>
      </section>
    </#if>
  </main>
</@ui.page>
