<#import "parts.ftlh" as ui>
<@ui.page "Set aside?">
  <@ui.bar><a href="result?check=${check}">Back to the result</a></@ui.bar>
  <main>
    <h1>Set aside ${chosen.total}?</h1>
    <form class="card" method="post" action="aside?check=${check}">
      <#list kinds as kind><input type="hidden" name="kind" value="${kind}"></#list>
      <p><strong>Save your songs and close your DAW first.</strong> Your songs are read once more, and the files then move to "${chosen.folderName}" in your home folder, or at the top of their own drive. Nothing is deleted, and "Put back" on the first page undoes it.</p>
      <p class="app-buttons"><button id="write" class="app-primary">Set them aside</button> <a href="result?check=${check}">Not now</a></p>
    </form>
    <section class="card space"><h2>What moves</h2><ul><#list groups as group><li><bdi>${group}</bdi></li></#list></ul></section>
  </main>
</@ui.page>
