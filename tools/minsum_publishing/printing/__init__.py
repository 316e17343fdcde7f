"""The built site as one PDF: `volume` joins its pages, and `pdf` prints them."""
