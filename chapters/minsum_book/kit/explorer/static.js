// Runs the explorers of a static page.

import { frameView, loadScript } from "./frame.js";

function unpack(script) {
  const bytes = Uint8Array.from(atob(script.textContent), (c) => c.charCodeAt(0));
  const text = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Response(text).json();
}

// Wires a play button to its slider. Returns the function that pauses it.
function playButton(button, interval, show) {
  const slider = button.parentElement.querySelector("input");
  const caption = button.closest(".explorer").querySelector(".explorer-caption");
  let timer = null;
  function pause() {
    clearInterval(timer);
    timer = null;
    button.textContent = "Play";
    caption.setAttribute("aria-live", "polite");
  }
  function advance() {
    slider.value = slider.value === slider.max ? 0 : Number(slider.value) + 1;
    if (slider.value === slider.max) pause();
    show();
  }
  button.addEventListener("click", () => {
    if (timer !== null) return pause();
    button.textContent = "Pause";
    caption.setAttribute("aria-live", "off"); // too quick to read aloud
    timer = setInterval(advance, interval);
    advance();
  });
  return pause;
}

async function start(root, plotly) {
  const part = (name) => root.querySelector(`.explorer-${name}`);
  const [frames] = await Promise.all([unpack(part("frames")), plotly, document.fonts.ready]);
  const fields = [...part("controls").querySelectorAll("input, select")];
  const presets = [...root.querySelectorAll("[data-setting]")];
  const view = frameView(part("plot"), part("caption"));

  function show() {
    let index = 0;
    for (const field of fields) {
      const texts = field.dataset.texts && JSON.parse(field.dataset.texts);
      index = index * (texts || field.options).length + Number(field.value);
      if (texts) {
        field.nextElementSibling.textContent = texts[field.value];
        field.setAttribute("aria-valuetext", texts[field.value]);
      }
    }
    for (const preset of presets) {
      const setting = JSON.parse(preset.dataset.setting);
      const chosen = setting.every(([k, i]) => Number(fields[k].value) === i);
      preset.setAttribute("aria-pressed", chosen);
    }
    return view.show(frames[index]);
  }

  const play = part("play");
  const pause = play ? playButton(play, Number(root.dataset.interval), show) : () => {};
  for (const field of fields) {
    field.addEventListener("input", () => {
      pause();
      show();
    });
  }
  for (const preset of presets) {
    preset.addEventListener("click", () => {
      pause();
      for (const [k, i] of JSON.parse(preset.dataset.setting)) fields[k].value = i;
      show();
    });
  }
  await show();
  root.dataset.ready = "";
}

export function startExplorers(plotlyUrl) {
  document.addEventListener("DOMContentLoaded", () => {
    const plotly = loadScript(plotlyUrl);
    for (const root of document.querySelectorAll(".explorer")) {
      start(root, plotly).catch((error) => {
        root.querySelector(".explorer-caption").textContent =
          `This figure could not be drawn: ${error.message}`;
        throw error;
      });
    }
  });
}
