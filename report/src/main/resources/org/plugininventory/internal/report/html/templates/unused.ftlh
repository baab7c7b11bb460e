<#assign lead><#if !cleanup.supported>${cleanup.whyNotSupported}<#elseif cleanup.products?has_content>${words.plural("page.unusedPlugins", cleanup.products?size)}<#if cleanup.unusedBytes gt 0>, ${words.size(cleanup.unusedBytes)} on disk</#if>.<#else>No plugin is known to be unused.</#if> Nothing is ever deleted for you.</#assign>
<#function withUsage one><#return ui.noted(one.plugin, words.usage(one)!)></#function>
<@ui.view "unused" cleanup.supported?then("Unused plugins and clean-up", "Installed plugins") lead audit.installed?size>
  <#if overview.nothingInstalled>
    <p class="empty">No installed plugin was found, so there is nothing to clean up.</p>
  <#else>
    <#list cleanup.supported?then(cleanup.cleanup.limits, [])>
      <div class="caveats">
        <h3><span class="sign warn"></span>Before you remove anything</h3>
        <ul><#items as caveat><li><@ui.abridged words.caveat(caveat)/></#items></ul>
      </div>
    </#list>
    <#if cleanup.products?has_content>
      <#assign script = (audit.target.machine.os == "windows")?then("set-aside.ps1", "set-aside.sh")>
      <div class="card job" id="set-aside">
        <h3>Set them aside</h3>
        <p>On the computer that has the plugins, this writes a script for you to read and run. The script moves unused plugins to a dated folder, and can put them back.</p>
        <p><code>${product} cleanup <var>your songs’ folders</var> -o ${script}</code></p>
        <p class="hint">To keep a plugin off this list, name it under <code>[[keep]]</code> in a policy file.</p>
      </div>
    </#if>
    <@ui.toolbar "Search installed plugins"/>
    <#assign largest = cleanup.products?map(one -> one.bytes)?max!0>
    <@ui.listing "Unused plugins" cleanup.products "files" "No scanned session needs any plugin in these files.">
      <thead><tr><@ui.column "Plugin" "name"/><@ui.column "Its files" "path" "path"/><@ui.column "Size" "size" "number"/>
      <tbody>
      <#list cleanup.products as row>
        <tr><th><bdi>${row.name}</bdi><small>${words.vendor(row.vendor)}</small><td><#t>
        <#list row.files as item>
            <#assign file = item.first>
          <p><i>${file.formatName}</i><#if file.size?? && row.files?size gt 1> <@ui.size file/></#if><#t>
          <#list item.plugins[1..]> The same file holds <#items as other><bdi>${other.name}</bdi><#sep>, </#items>.</#list><#t>
          <small class="path">${file.path!"Its place is not known."}<#if file.version??> · version <bdi>${file.version}</bdi></#if></small></p><#t>
        </#list>
        <td data-value="${row.bytes}"><#if row.bytes gt 0>${words.size(row.bytes)}<@ui.bar words.percent(row.bytes, largest)/></#if>
      </#list>
    </@ui.listing>
    <@ui.fileTable "Left in place" cleanup.left?map(one -> ui.noted(one.file.first, cleanup.whyLeft(one))) "No scanned session names these, but moving them could break something else."/>
    <@ui.fileTable "Kept by the policy" cleanup.kept?map(one -> ui.noted(one.plugin, one.kept)) "No scanned session uses these, but you chose to keep them."/>
    <@ui.listing "Duplicates" cleanup.cleanup.duplicates "duplicates" "One plugin in several places, newest version first. A DAW may load any of them.">
      <thead><tr><@ui.column "Plugin" "name"/><@ui.column "Copies"/>
      <tbody>
      <#list cleanup.cleanup.duplicates as row>
        <tr><th><@ui.fileName row[0]/><td><#t>
        <#list row as copy><p>Version <bdi>${copy.version!"not known"}</bdi><#if copy.size??>, <@ui.size copy/></#if><small>${copy.path!"Its place is not known."}</small></p></#list>
      </#list>
    </@ui.listing>
    <@ui.fileTable "Unused, but in a file that must stay" cleanup.inNeededFile?map(withUsage) "The same file holds a plugin that is or may be needed."/>
    <@ui.fileTable "Only in backups" cleanup.backupOnly?map(withUsage) "No current session uses these, but a backup does."/>
    <@ui.fileTable "Use not known" cleanup.useUnknown?map(withUsage) "A session may need these, so they are not called unused."/>
    <@ui.fileTable "Installed, but cannot load" cleanup.unloadable?map(one -> ui.noted(one.plugin, report.whyUnloadable(one)))/>
    <@ui.fileTable "In use" cleanup.used?map(withUsage) "A scanned session, or a DAW's own template or chain, needs each of these."/>
    <@ui.fileTable "Not in these sessions" cleanup.notInSessions?map(withUsage) "Your other songs may need them."/>
    <@ui.fileTable "Part of the system" cleanup.system?map(withUsage)/>
  </#if>
</@ui.view>
