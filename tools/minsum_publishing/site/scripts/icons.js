// The theme's icons are all there from the start. Their script would otherwise search each
// frame of a dragged figure for new ones.
window.FontAwesomeConfig = { observeMutations: false };
