<#list shelves>
  <form id="shelves" class="card" method="post" action="back">
    <h2>Files that are set aside</h2>
    <ul class="app-rows"><#items as shelf><li><bdi>${shelf}</bdi></li></#items></ul>
    <p class="app-buttons"><button id="put-back">Put back</button> <span class="hint">All in these folders goes back to its place. To free the space instead, delete them.</span></p>
  </form>
</#list>
