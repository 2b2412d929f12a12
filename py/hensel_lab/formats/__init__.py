"""A ``Lesson`` → the page's JSON, or a document. Nothing here knows a topic by name."""
