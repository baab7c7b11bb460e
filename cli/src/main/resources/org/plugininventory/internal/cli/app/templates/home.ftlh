<#import "parts.ftlh" as ui>
<@ui.page "What do you want to do?">
  <@ui.bar/>
  <main>
    <h1>What do you want to do?</h1>
    <p class="lead">plugin-inventory changes no song and no plugin, and nothing leaves this computer. It writes its own settings and cache. Only when you ask does it write copies of songs, or move unused plugins and files to a folder from which it can put them back.</p>
    <#if decisions.faults?has_content>
      <section id="faults" class="app-notice bad" aria-label="Your answers">
        <strong class="sign">Your answers cannot be read, and no job can run until their file is mended or deleted.</strong>
        <#list decisions.faults as fault><p>${fault}</p></#list>
      </section>
    </#if>
    <#if writing??>
      <p class="app-notice"><a href="writing?id=${writing.id}">Back to the job that is writing files: ${writing.title}</a></p>
    </#if>
    <#if latest??>
      <p class="app-notice"><a href="result?check=${latest.id}#${latest.job.view}">${latest.running?then("Back to the check that is running", "Back to your last result")}: ${latest.job.title}</a></p>
    </#if>
    <ul class="app-jobs">
      <#list jobs as job>
        <li><a class="card" href="job?job=${job.key}"><strong>${job.title}</strong> <span>${job.purpose}</span></a></li>
      </#list>
    </ul>
    <#include "put-back.ftlh">
    <#if settled?has_content || chosen?has_content || kept?has_content>
      <section id="settled" class="card">
        <h2>Answers that you have given</h2>
        <ul class="app-rows">
          <#list settled as one>
            <li>
              <span><bdi>${one.plugin.shown}</bdi> <strong>${one.same?then("is", "is not")}</strong> <bdi>${one.installed.shown}</bdi></span>
              <form method="post" action="unsettle">
                <input type="hidden" name="plugin" value="${one.plugin.encoded}">
                <input type="hidden" name="installed" value="${one.installed.encoded}">
                <button aria-label="Undo ${one.plugin.shown}">Undo</button>
              </form>
            </li>
          </#list>
          <#list kept as one>
            <li>
              <span><bdi>${one.shown}</bdi> <strong>is kept</strong></span>
              <form method="post" action="unkeep">
                <input type="hidden" name="name" value="${one.encoded}">
                <button aria-label="Undo ${one.shown}">Undo</button>
              </form>
            </li>
          </#list>
          <#list chosen as one>
            <li>
              <span><bdi>${one.from.shown}</bdi> <strong>is now</strong> <bdi>${one.to}</bdi></span>
              <form method="post" action="unchoose">
                <input type="hidden" name="from" value="${one.from.encoded}">
                <button aria-label="Undo ${one.from.shown}">Undo</button>
              </form>
            </li>
          </#list>
        </ul>
        <p class="hint">The command line reads them too, with <code>--policy "${policy}"</code></p>
      </section>
    </#if>
    <#if vouched?has_content>
      <section id="vouched" class="card">
        <h2>Sounds that you have vouched for</h2>
        <ul class="app-rows">
          <#list vouched as one>
            <li>
              <span><bdi>${one.name.shown}</bdi></span>
              <form method="post" action="withdraw">
                <input type="hidden" name="name" value="${one.name.encoded}">
                <input type="hidden" name="library" value="${one.library?c}">
                <button aria-label="Undo ${one.name.shown}">Undo</button>
              </form>
            </li>
          </#list>
        </ul>
      </section>
    </#if>
  </main>
</@ui.page>
