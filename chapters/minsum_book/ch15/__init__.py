"""The figures and the judges of chapter 15."""
