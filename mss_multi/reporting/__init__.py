"""Run records to statistics, tables and plots. Nothing here solves or reads an instance."""
