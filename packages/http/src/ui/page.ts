function html(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** The page has no inline script, so it works under a strict content security policy. */
export function page(title: string, own: string, assets: string): string {
  const asset = (file: string): string => html(assets + file);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${html(title)}</title>
<link rel="icon" href="${asset("favicon-32x32.png")}">
<link rel="stylesheet" href="${asset("swagger-ui.css")}">
<link rel="stylesheet" href="${asset("index.css")}">
<div id="swagger-ui"></div>
<script src="${asset("swagger-ui-bundle.js")}"></script>
<script src="${asset("swagger-ui-standalone-preset.js")}"></script>
<script src="${html(own)}start.js"></script>
</html>
`;
}

/** `validatorUrl: null` turns off the badge, which would send the document's address to an outside service. */
export function startScript(documents: readonly { name: string; url: string }[], config: object = {}): string {
  return `{
  const beside = (file) => new URL(file, document.currentScript.src).href;
  const urls = ${JSON.stringify(documents)}.map(({ name, url }) => ({ name, url: beside(url) }));
  window.ui = SwaggerUIBundle({
    dom_id: "#swagger-ui",
    deepLinking: true,
    validatorUrl: null,
    oauth2RedirectUrl: beside("oauth2-redirect.html"),
    presets: [SwaggerUIBundle.presets.apis, SwaggerUIStandalonePreset],
    ...(urls.length > 1 ? { urls, layout: "StandaloneLayout" } : { url: urls[0].url }),
    ...${JSON.stringify(config)},
  });
}
`;
}
