<#assign ignored = policy.ignoredSessions + policy.ignoredPlugins>
<@ui.view "policy" "Policy" "${policy.outcome}, with ${policy.totals}." policy.breaches?size + ignored?size>
  <@ui.toolbar "Search breaches and ignored items"/>
  <@ui.listing "Breaches" policy.breaches "breaches">
    <thead><tr><@ui.column "Level" "level" "status"/><@ui.column "Rule" "rule"/><@ui.column "What was found" "name"/>
    <tbody>
    <#list policy.breaches as row>
      <tr><th><#if row.breach.error><b class="badge bad">Error</b><#else><b class="badge warn">Warning</b></#if><#t>
      <td>${row.rule}<td><@ui.abridged row.message/><#if compared><small>On <bdi>${row.machine}</bdi></small></#if>
    </#list>
  </@ui.listing>
  <@ui.listing "Ignored" ignored "ignored" "These keep their status, but cannot fail the audit.">
    <thead><tr><@ui.column "Session or plugin" "name"/><@ui.column "Reason" "reason"/>
    <tbody>
    <#list ignored as row>
      <tr><th><#if row?index lt policy.ignoredSessions?size><@ui.session row.session/><#else><@ui.plugin row/></#if><td>${row.ignored}
    </#list>
  </@ui.listing>
</@ui.view>
