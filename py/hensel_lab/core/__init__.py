"""The mathematics. Functions return frozen records of what they did, and no words.

Glossary: ``f``, ``g``, ``h`` are polynomials, as coefficients with the constant first; ``p`` is a prime;
``k`` an exponent; ``j`` a level (1 ≤ j ≤ k); ``n``, ``m`` are moduli; ``y`` is a root mod pʲ.
"""
