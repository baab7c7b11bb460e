<#assign space = view.space shown = 200 opened = 12 duplicatesShown = 50>
<#macro bar account scale>
  <svg class="space-bar" viewBox="0 0 1000 10" preserveAspectRatio="none" aria-hidden="true"><#list parts(account, scale) as part><rect class="space-${part.kind}" x="${part.from}" width="${part.width}" height="10"><title>${part.label}: ${words.size(part.bytes)}</title></rect></#list></svg>
</#macro>
<#macro kinds account>
  <#list parts(account, account.total) as part>
    <details class="space-kind">
      <summary><span><i class="space-${part.kind}"></i>${part.label}</span> <b>${words.size(part.bytes)}</b></summary>
      <ul aria-label="Its largest files"><#list part.largest as file><li><bdi>${file.path}</bdi> <span>${words.size(file.bytes)}</span></li></#list></ul>
    </details>
  </#list>
</#macro>
<#macro accounts some>
  <#list some as account>
    <details class="space-project">
      <summary><span><bdi>${view.sharedName(account)}</bdi></span> <#if account.spare gt 0><em>${words.size(account.spare)} can be set aside</em></#if> <b>${words.size(account.total)}</b><@bar account space.accounts[0].total/></summary>
      <@kinds account/>
    </details>
  </#list>
</#macro>
<#macro lines title all>
  <#list all><section class="card space"><h2>${title}</h2><ul><#items as line><li>${line}</li></#items></ul></section></#list>
</#macro>
<section id="space-kinds" class="card space">
  <h2>By kind</h2>
  <@bar space.all space.all.total/>
  <@kinds space.all/>
</section>
<section id="space-projects" class="card space">
  <h2>By project, largest first</h2>
  <@accounts space.accounts[0..*opened]/>
  <#if space.accounts?size gt opened>
    <details><summary>The smaller ones</summary>
      <@accounts space.accounts[opened..*shown - opened]/>
      <#if space.accounts?size gt shown><p>And ${space.accounts?size - shown} more, which <code>plugin-inventory space -v</code> lists.</p></#if>
    </details>
  </#if>
</section>
<@lines "What stays" view.notes/>
<@lines "Sample libraries" view.libraryLines/>
<#if view.duplicates??>
  <section id="duplicates" class="card space">
    <h2>Equal files</h2>
    <p>${view.duplicatesTitle}</p>
    <#list view.duplicates[0..*duplicatesShown]>
      <details><summary>The largest</summary>
        <ul><#items as group><li><bdi>${words.some(view.shown(group), 10)}</bdi> <span>${words.size(group.bytes)}</span></li></#items></ul>
        <#if view.duplicates?size gt duplicatesShown><p>And ${view.duplicates?size - duplicatesShown} more, which <code>plugin-inventory space -v</code> lists.</p></#if>
      </details>
    </#list>
  </section>
</#if>
<@lines "Could not be measured or compared" view.unread[0..*shown]?map(one -> words.unread(one))/>
