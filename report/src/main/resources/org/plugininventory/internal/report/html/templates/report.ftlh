<#import "parts.ftlh" as ui>
<#macro tab id name count=0>
  <a href="#${id}">${name}<#if count gt 0> <span class="count"><@ui.number count/></span></#if></a>
</#macro>
<#global overview = overviewOf(report) audit = report.audit target = report.target compared = report.otherTargets?has_content>
<#assign toDo = report.toDo media = report.media cleanup = report.cleanup problems = report.problems toCheck = pluginsToCheck>
<#if report.loss??><#assign loss = report.loss></#if>
<#assign policy = report.policy>
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta http-equiv="Content-Security-Policy" content="${assets.policy?no_esc}">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="generator" content="${product} ${version}">
  <title>Plugin report: ${folderName}<#if report.loss??>, as if without ${loss.without}</#if></title>
  <style><@assets.style/></style>
  <style id="dark-style" media="screen and (prefers-color-scheme: dark)"><@assets.darkStyle/></style>
  <script><@assets.script/></script>
  <#if embedding??><meta name="referrer" content="same-origin"><@embedding.head/></#if>
</head>
<body>
  <#if embedding??><@embedding.banner/><template id="settle"><@ui.settleForm "" ""/></template></#if>
  <header class="masthead">
    <a class="skip" href="#content">Skip to the report</a>
    <svg class="logo" viewBox="0 0 32 32" aria-hidden="true">
      <rect width="32" height="32" rx="8"/>
      <path d="M9 8v16M16 8v16M23 8v16"/>
      <path class="faders" d="M7 19h4M14 12h4M21 17h4"/>
    </svg>
    <div class="identity">
      <h1>Plugin report: <bdi>${folderName}</bdi></h1>
      <p><#list audit.roots as root><bdi>${root}</bdi><#sep>, </#list> · <time>${audit.createdAt}</time></p>
    </div>
    <div class="actions scripted">
      <button id="theme" type="button" aria-pressed="false">Dark</button>
      <button id="print" type="button">Print</button>
    </div>
  </header>
  <nav class="tabs" aria-label="Views">
    <div>
      <@tab "overview" "Overview"/>
      <#if compared><@tab "machines" "Computers" report.targets?size/></#if>
      <#if report.loss??><@tab "removal" "What breaks" whatIf.stopping/></#if>
      <@tab "sessions" "Sessions" audit.sessions?size/>
      <@tab "plugins" "Plugins" audit.plugins?size/>
      <#if media.places gt 0><@tab "media" "Audio"/></#if>
      <@tab "vendors" "Vendors" vendors?size/>
      <#if cleanup.supported><@tab "unused" "Unused" cleanup.products?size/><#else><@tab "unused" "Installed" audit.installed?size/></#if>
      <@tab "problems" "Problems" problems?size/>
      <#if !policy.isEmpty><@tab "policy" "Policy" policy.breaches?size/></#if>
    </div>
  </nav>
  <main id="content" tabindex="-1">
    <#if report.loss??><p class="what-if"><strong>Without <bdi>${loss.without}</bdi>.</strong> ${whatIf.caution}</p></#if>
    <#include "overview.ftlh">
    <#if compared><#include "machines.ftlh"></#if>
    <#if report.loss??><#include "removal.ftlh"></#if>
    <#include "sessions.ftlh">
    <#include "plugins.ftlh">
    <#if media.places gt 0><#include "media.ftlh"></#if>
    <#include "vendors.ftlh">
    <#include "unused.ftlh">
    <#include "problems.ftlh">
    <#if !policy.isEmpty><#include "policy.ftlh"></#if>
    <section id="details" class="view scripted"></section>
    <#include "legend.ftlh">
  </main>
  <footer>Made by ${product} ${version}, which only reads: no session or plugin was changed. This page works offline and sends nothing.</footer>
  <script id="detail-data" type="application/json"><@detailData/></script>
</body>
</html>
