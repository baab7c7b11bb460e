<#import "parts.ftlh" as ui>
<#assign job = choices.job>
<#macro choice key>
  <label><input type="radio" name="computer" value="${key}"<#if key == choices.computer.key> checked</#if>> <span><#nested></span></label>
</#macro>
<#macro otherLists prefix>
  <#list lists as list>
    <li>
      <@choice list.key>${prefix}<bdi>${list.title}</bdi><#if list.date??> <small>Its list of ${list.date}</small></#if><#if list.file??> <small>Opened as <bdi>${list.file}</bdi></small></#if></@choice>
      <#if job.key == "move"><a href="compare?list=${list.name}">Compare with this computer</a></#if>
      <button name="forget" value="${list.name}" aria-label="Forget ${list.title}">Forget</button>
    </li>
  </#list>
</#macro>
<#macro listButtons>
  <p class="app-buttons">
    <a class="app-button" href="list">Save this computer's list</a>
    <button id="open-list" type="button">Open another computer's list…</button>
    <input id="list-file" type="file" accept=".json,application/json" data-limit="${listLimit}" hidden>
  </p>
  <p id="list-problem" class="app-notice bad" role="alert" hidden></p>
</#macro>
<@ui.page job.title>
  <@ui.bar/>
  <main>
    <h1>${job.title}</h1>
    <p class="lead">${job.purpose}</p>
    <#if problem??><p id="problem" class="app-notice bad" role="alert" tabindex="-1">${problem}</p></#if>
    <form id="choices" method="post" action="job" autocomplete="off" data-focus="${focus}">
      <input type="hidden" name="job" value="${job.key}">
      <fieldset class="card">
        <legend>${(job.key == "handoff")?then("Which session?", "Where are your songs?")}</legend>
        <#if job.key == "handoff">
          <p class="hint">Choose a session, its folder, or the zip that it came in. A new one replaces the last; tick both for one message about both.</p>
        <#elseif job.key == "space">
          <p class="hint">Add every folder and drive that holds songs. A plugin that only some other folder needs would look unused.</p>
        <#elseif !folders?has_content>
          <p class="hint">None of the DAWs' usual folders is on this computer. Add the folder that holds your songs.</p>
        </#if>
        <ul class="app-rows">
          <#list folders as offer>
            <#assign folder = offer.place>
            <li>
              <label><input type="checkbox" name="folder" value="${folder.path}"<#if offer.ticked> checked</#if>> <span><bdi>${folder.name}</bdi> <small><bdi>${folder.shown}</bdi></small></span></label>
              <span class="hint" data-count="${folder.path}">counting…</span>
              <#if offer.added><button name="drop" value="${folder.path}" aria-label="Take ${folder.name} off the list">Take off</button></#if>
            </li>
          </#list>
        </ul>
        <p class="app-buttons">
          <button id="browse" type="button" data-browse="">Browse…</button>
          <input id="typed" name="typed" value="${choices.typed}" placeholder="or type or paste a path" aria-label="Path of a folder or session" spellcheck="false">
          <button id="add">Add</button>
        </p>
      </fieldset>
      <#if job.key == "move">
        <fieldset class="card">
          <legend>If you have both computers</legend>
          <p class="hint">Start plugin-inventory on the new computer and save its list of plugins and DAWs. Bring that small file here, where your songs are, and open it. If your songs are on the new computer already, open the old one's list there to compare the two.</p>
          <@listButtons/>
        </fieldset>
        <fieldset class="card">
          <legend>Where must the songs open?</legend>
          <ul class="app-rows">
            <@otherLists "On "/>
            <li><@choice "here">On this computer <small>It is the new one, and the songs are on it.</small></@choice></li>
          </ul>
          <p class="hint">No new computer yet? Ask what would happen to the plugins that you have.</p>
          <ul class="app-rows">
            <#list whatIfs as whatIf><li><@choice whatIf.key>What if it were ${whatIf.title}?</@choice></li></#list>
          </ul>
          <#if lists?has_content>
            <p class="app-buttons">
              <label for="plugins-of">Ask that of the plugins of</label>
              <select id="plugins-of" name="pluginsOf">
                <option value="">this computer</option>
                <#list lists as list><option value="${list.key}"<#if list.key == choices.computer.listKey> selected</#if>>${list.file!list.title}</option></#list>
              </select>
            </p>
          </#if>
        </fieldset>
      <#elseif job.key == "handoff">
        <fieldset class="card">
          <legend>Which way does it go?</legend>
          <ul class="app-rows">
            <li><@choice "not-known">I am sending it <small>The message names every plugin, as the other side may have none.</small></@choice></li>
            <@otherLists "I am sending it to "/>
            <li><@choice "here">I have received it <small>The message asks only for what this computer lacks.</small></@choice></li>
          </ul>
          <p class="hint">With the receiver's list of plugins, the message names only what they lack.</p>
          <@listButtons/>
        </fieldset>
      <#elseif job.key == "vendor">
        <fieldset class="card">
          <legend id="vendor-question">What will you do without?</legend>
          <p class="hint">A vendor, a plugin, or a format such as VST2. Nothing is removed: this only asks what would happen.</p>
          <#list choices.vendors as one>
            <p class="app-buttons"><input name="vendor" value="${one}" list="vendors" aria-labelledby="vendor-question" spellcheck="false"></p>
          </#list>
          <p class="app-buttons">
            <input id="vendor" name="vendor" list="vendors" aria-labelledby="vendor-question" spellcheck="false"<#if choices.vendors?has_content> placeholder="and another"</#if>>
            <button name="another" value="1">Add another</button>
          </p>
          <datalist id="vendors"></datalist>
        </fieldset>
      </#if>
      <#if job.key != "space">
        <fieldset class="card">
          <legend>Which songs matter?</legend>
          <ul class="app-rows">
            <li><label><input type="radio" name="versions" value="all"<#if choices.versions == "all"> checked</#if>> <span>Every version of each song</span></label></li>
            <li><label><input type="radio" name="versions" value="newest"<#if choices.versions == "newest"> checked</#if>> <span>Only the newest version <small>Such as “Dryer v4”, and not v1 to v3.</small></span></label></li>
          </ul>
          <p class="app-buttons"><label for="since">Leave out songs last saved before</label> <input id="since" type="date" name="since" value="${choices.since}"></p>
        </fieldset>
      </#if>
      <#if job.searches>
        <fieldset class="card">
          <legend>Where else to look for audio?</legend>
          <p class="hint">Files that have moved are looked for in the folders above. Tick or add the drives and folders that hold your samples.</p>
          <input type="hidden" name="asksSearch" value="1">
          <ul class="app-rows">
            <#list searchPlaces as offer>
              <#assign place = offer.place>
              <li>
                <label><input type="checkbox" name="search" value="${place.path}"<#if offer.ticked> checked</#if>> <span><bdi>${place.name}</bdi> <small><bdi>${place.shown}</bdi></small></span></label>
                <#if !offer.there><span class="hint">not there</span></#if>
                <#if offer.added><button name="dropSearch" value="${place.path}" aria-label="Take ${place.name} off the places to look">Take off</button></#if>
              </li>
            </#list>
          </ul>
          <p class="app-buttons"><button id="browse-search" type="button" data-browse="pickedSearch">Add a place…</button></p>
        </fieldset>
      </#if>
      <p><button id="start" class="app-primary" name="start" value="1">${job.start}</button></p>
    </form>
    <dialog id="picker" aria-label="Choose a folder or a session"></dialog>
  </main>
</@ui.page>
