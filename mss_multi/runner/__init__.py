"""Runs backends in child processes under limits, on this machine or on a cluster."""
