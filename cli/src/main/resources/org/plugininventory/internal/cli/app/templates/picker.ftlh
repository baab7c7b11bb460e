<nav class="app-places" aria-label="Places and drives">
  <#list places as place><button type="button" data-go="${place.path}" title="${place.shown}"><bdi>${place.name}</bdi></button></#list>
</nav>
<nav class="app-trail" aria-label="Folders above">
  <#list trail as step><button type="button" data-go="${step.path}"<#if step?is_last> aria-current="location"</#if>><bdi>${step.name}</bdi></button></#list>
</nav>
<div class="app-entries">
  <#if problem??>
    <p class="app-notice bad" role="alert">${problem}</p>
  <#elseif !folders?has_content && !sessions?has_content>
    <p class="hint">There is no folder, session or zip in here.</p>
  </#if>
  <#list folders as folder><button type="button" class="app-folder" data-go="${folder.path}"><bdi>${folder.name}</bdi></button></#list>
  <#list field?has_content?then([], sessions) as session><button class="app-session" form="choices" name="picked" value="${session.path}"><bdi>${session.name}</bdi></button></#list>
  <#if cut><p class="hint">There are more. To reach one, type or paste its path.</p></#if>
</div>
<p class="app-buttons">
  <button id="pick" class="app-primary" form="choices" name="${(field == "pickedSearch")?then(field, "picked")}" value="${here.path}"<#if problem??> disabled</#if>>Choose <bdi>${here.name}</bdi></button>
  <button type="button" data-close>Cancel</button>
</p>
