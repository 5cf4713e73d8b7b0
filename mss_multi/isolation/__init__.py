"""Calls a function in a child process, under hard limits of time and memory."""

from mss_multi.isolation.pool import WARM, SandboxPool
from mss_multi.isolation.sandbox import Ending, Sandbox

__all__ = ["WARM", "Ending", "Sandbox", "SandboxPool"]
