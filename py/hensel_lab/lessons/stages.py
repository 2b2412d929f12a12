"""The words for each stage that ``core.progress`` reports. ``{done}`` and ``{total}`` are filled in."""

STAGES = {
    "expanding": "Multiplying out",
    "gcd": "Running Euclid’s algorithm",
    "lifting": "Lifting the roots",
    "power": "Raising to a power: {done} of {total} squarings",
    "primality": "Testing whether a number is prime",
    "rho": "Looking for a factor by Pollard’s rho: {done} steps",
    "roots": "Finding the roots modulo a prime",
    "square-root": "Taking a square root",
}
