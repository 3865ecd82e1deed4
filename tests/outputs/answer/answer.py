import sys
from importlib import import_module

from samples import print_flips, print_lengths

for module in map(import_module, sys.argv[1:]):
    assert module.identifier_end("aa", 9) == 9
    print_flips(module.is_start)
    print_flips(module.is_continue)
    print_lengths(lambda text: module.identifier_end(f"a {text}", 2) - 2, module.is_identifier)
