"""Records → a ``Lesson``. Every word of explanation is here. ``catalogue`` lists the topics."""
