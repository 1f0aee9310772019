// A calculator is built with its example's answer in it, which is no answer to a link's own inputs.
// This runs before the first paint, so that those numbers never show.
if (location.search || location.hash.includes("file="))
  document.documentElement.dataset.linked = "";
