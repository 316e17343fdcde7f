"""The hands-on figures that several chapters show."""
