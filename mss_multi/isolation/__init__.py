"""Calls a function in a child process, under hard limits of time and memory."""

from mss_multi.isolation.pool import WARM, SandboxPool
from mss_multi.isolation.sandbox import Sandbox
from mss_multi.isolation.watch import Ending

__all__ = ["WARM", "Ending", "Sandbox", "SandboxPool"]
