"""A second, naive account of what generators mean, which shares nothing with the compiler.

sentences.py    small generators as data, and their English
meaning.py      every invention of a generator, found by trying everything
declared.py     the exact declared distribution of one individual
posterior.py    the weight of each invention or map, and generators with evidence
at_random.py    seeded random generators
maps.py         the rules of maps, checked on a picture by counting and flood fill
random_maps.py  seeded random rule sets for maps
compiled.py     the inventions that the program's files and output stand for
"""
