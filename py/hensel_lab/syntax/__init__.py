"""What people type → integers and polynomials, or an ``InputError`` that marks the place.

``scanner`` makes tokens, ``grammar`` makes a tree, ``expand`` multiplies it out, and ``reading`` is the
way in for everyone else.
"""
