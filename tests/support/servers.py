"""Server processes that the tests share.

A comparison starts a new server for each backend, in case the user has edited its code. That takes
longer than most tests do. No test edits the built-in backends or those of tests/support, so their
servers are kept. Each run is still a fresh fork of its server.
"""

from mss_multi.isolation import WARM, SandboxPool
from mss_multi.runner.entrant import stays_loaded

_OF_THE_TESTS = "tests.support.backends"

MOST_SHARED = 40


class SharingPool(SandboxPool):
    def borrow(self, key, prepare):
        pool = WARM if stays_loaded(key) or _is_of_the_tests(key.source) else super()
        return pool.borrow(key, prepare)


def _is_of_the_tests(source):
    if isinstance(source, bytes):  # a pickled object, which names the module of its class
        return _OF_THE_TESTS.encode() in source
    return source.path[0] == _OF_THE_TESTS
