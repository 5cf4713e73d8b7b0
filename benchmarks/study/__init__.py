"""The study of reports/study: what it runs, and the tables and pictures that it makes."""
