<section id="overview" class="view" aria-labelledby="headline">
  <div class="card verdict">
    <#if overview.songs gt 0><@ui.ring overview/></#if>
    <div class="answer">
      <h2 id="headline" tabindex="-1">${report.headline}</h2>
      <p class="lead">On <bdi>${target}</bdi>, with ${words.plural("page.installedPlugins", audit.installed?size)}.<#if report.notCounted?has_content> Not counted as songs: ${report.notCounted}.</#if></p>
      <#if overview.songs gt 0>
        <ul class="tiles">
          <#list overview.shares as share>
            <#assign content><strong><@ui.number share.count/></strong> <span><span class="sign ${share.label.tone}"></span>${share.label.text}</span></#assign>
            <li><#if share.count gt 0><a class="tile ${share.label.tone}" href="#sessions" data-query="status=${share.label.key}">${content}</a><#else><div class="tile none">${content}</div></#if>
          </#list>
        </ul>
      </#if>
    </div>
    <div class="small-print">
      <#if overview.nothingInstalled>
        <@ui.note><strong>No installed plugin was found.</strong> <#if !embedding??>If yours are in a folder of your own, name it with <code>--plugin-dir</code>. </#if>See <a href="#searched">where plugins were looked for</a>.</@ui.note>
      </#if>
      <#list report.abridgedNotes as note><@ui.note><@ui.abridged note/></@ui.note></#list>
      
      <#if media.summary?has_content && !report.loss??><@ui.note>${media.summary} See <a href="#media">audio and samples</a>.</@ui.note></#if>
      <#if !policy.isEmpty>
        <@ui.note policy.failed?then("bad", "good")><strong>${policy.outcome}</strong>, with <a href="#policy">${policy.totals}</a>.</@ui.note>
      </#if>
      <#if compared>
        <p class="hint">This is the first of ${report.targets?size} computers. See <a href="#machines">which computer opens what</a>.</p>
      </#if>
      <p class="hint">${report.notChecked}</p>
    </div>
  </div>
  <div class="columns">
    <div class="main-column">
      <#if !audit.sessions?has_content>
        <div class="card">
          <h3>Try the folder that holds your songs</h3>
          <p>No session was found in <bdi>${audit.folder}</bdi> or the folders inside it. Sessions of ${overview.readableDaws} are read.</p>
          <p class="hint">Run <code>${product}</code> with no arguments to be offered your DAWs’ usual folders, or <code>${product} demo</code> to see a full report.</p>
        </div>
      <#else>
        <#if report.loss??><#include "removal-card.ftlh"></#if>
        <#if !report.loss?? || !toDo.isEmpty || toDo.before?has_content><#include "plan.ftlh"></#if>
        <#include "media-card.ftlh">
        <#include "to-check.ftlh">
      </#if>
      <#if problems?has_content>
        <div class="card">
          <h3>Could not be read <span class="count"><@ui.number problems?size/></span></h3>
          <ul class="entries">
            <#list problems[0..*3] as row><li><bdi>${row.problem.path}</bdi><small>${words.sentence(row.problem.cause)} ${row.effect}</small></#list>
          </ul>
          <#if problems?size gt 3><p><a href="#problems">See every problem</a></p></#if>
        </div>
      </#if>
    </div>
    <div class="side-column"><#rt>
      <#include "charts.ftlh">
      <#if cleanup.products?has_content && audit.sessions?has_content>
        <div class="card">
          <h3>Room to win back</h3>
          <p><#if cleanup.unusedBytes gt 0><strong class="big">${words.size(cleanup.unusedBytes)}</strong> in </#if><a href="#unused">${words.plural("page.unusedPlugins", cleanup.products?size)}</a></p>
          <p class="hint">Read what that list could not take into account before you remove any.</p>
        </div>
      </#if>
    </div>
  </div>
</section>
