<!DOCTYPE html>
<#-- The program ends as this page is sent, so it can load nothing more. -->
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="color-scheme" content="light dark">
  <title>Ended · ${title}</title>
  <style>body { max-width: 40rem; margin: 4rem auto; padding: 0 1rem; font: 1rem/1.5 system-ui, sans-serif; }</style>
</head>
<body>
  <main>
    <h1>${title} has ended</h1>
    <p>You can close this page. Your choices are kept for the next start.</p>
  </main>
</body>
</html>
