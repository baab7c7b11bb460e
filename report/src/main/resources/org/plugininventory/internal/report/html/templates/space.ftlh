<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta http-equiv="Content-Security-Policy" content="${assets.policy}">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>What takes the space</title>
  <style><@assets.style/></style>
</head>
<body>
<main class="space-page">
  <h1>${view.headline}</h1>
  <#list view.gains>
    <section class="card space">
      <h2>Can be set aside, with a way back</h2>
      <ul><#items as gain><li>${gain}</li></#items></ul>
      <p>Choose "Free up space" in the app, or run <code>plugin-inventory cleanup <var>your folders</var> --also caches,backups,unnamed -o cleanup.sh</code></p>
    </section>
  </#list>
  <#include "space-picture.ftlh">
</main>
</body>
</html>
