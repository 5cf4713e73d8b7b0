"""The functions that `mss_multi` offers. Each ties the parts together, and adds little."""
