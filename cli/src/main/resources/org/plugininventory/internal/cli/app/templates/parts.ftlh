<#macro page title>
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta http-equiv="Content-Security-Policy" content="default-src 'self'; base-uri 'none'; form-action 'self'">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title} · plugin-inventory</title>
  <link rel="stylesheet" href="theme.css">
  <link id="dark-style" rel="stylesheet" href="dark.css" media="screen and (prefers-color-scheme: dark)">
  <script src="theme.js"></script>
  <#include "head.ftlh">
</head>
<body class="app">
  <#nested>
</body>
</html>
</#macro>

<#macro bar>
  <section class="app-bar" aria-label="plugin-inventory">
    <nav aria-label="App">
      <a class="app-home" href="./"><img src="icon.svg" alt="" width="24" height="24">All jobs</a>
      <#nested>
      <form class="app-quit" method="post" action="quit"><button>Quit</button></form>
    </nav>
    <div id="app-saving" role="status"></div>
    <p id="app-stopped" class="app-notice bad" role="alert" hidden><strong class="sign">plugin-inventory has stopped.</strong> Start it again, and it opens a new page. Your choices and your answers are kept.</p>
  </section>
</#macro>

<#macro resultBar>
  <@bar>
    <a href="job?job=${result.job.key}&amp;check=${result.id}">Change choices</a>
    <form method="post" action="again?check=${result.id}"><button>Check again</button></form>
    <details class="app-menu">
      <summary>Save</summary>
      <ul>
        <#list result.saves as save><li><a href="save?check=${result.id}&amp;as=${save.key}">${save.title}</a></li></#list>
      </ul>
    </details>
  </@bar>
</#macro>

<#macro kept>
  <#if result.occasion.words?has_content>
    <form class="app-notice app-buttons good" method="post" action="undo?check=${result.id}">
      <span><span class="sign">${result.occasion.words}</span></span>
      <#if result.occasion.rulesBefore??><button>Undo it</button></#if>
    </form>
  </#if>
</#macro>

<#macro notices>
  <@kept/>
  <#if result.howToAllow??><p class="app-notice warn"><strong class="sign">Some folders or files were refused.</strong> ${result.howToAllow}</p></#if>
  <#if result.change??>
    <#local change = result.change>
    <#if change.rows?has_content>
      <details id="app-change" class="app-notice">
        <summary><strong>Since the last check:</strong> ${change.summary}</summary>
        <@changes change.rows 200/>
      </details>
    <#else>
      <p id="app-change" class="app-notice"><strong>Since the last check:</strong> ${change.summary}</p>
    </#if>
  </#if>
</#macro>

<#macro changes rows shown>
  <ul class="app-changes" tabindex="0">
    <#list rows[0..*shown] as row>
      <li><span>${(row.change == "session")?then("Song", row.change?cap_first)}</span> <strong><bdi>${row.name}</bdi></strong> ${[row.format!, row.vendor!, (row.detail!)?replace("->", "→")]?filter(cell -> cell != "")?join(", ")}</li>
    </#list>
    <#if rows?size gt shown><li>and ${rows?size - shown} more</li></#if>
  </ul>
</#macro>

<#macro document lines>
  <#list lines as line>
    <#if line.kind == "heading">
      <h2 class="${line.tone}"><span<#if line.tone != ""> class="sign"</#if>>${line.text}</span></h2>
    <#else>
      <p class="app-${line.kind} ${line.tone}">${line.text}</p>
    </#if>
  </#list>
</#macro>

<#macro meter progress>
  <progress aria-label="Progress"<#if progress.done lt progress.total> value="${progress.done}" max="${progress.total}"</#if>></progress>
  <p>${progress.text}</p>
</#macro>
