"""An oTree project with the game twice over: in pages, and on one live page."""

SESSION_CONFIGS = [
    {"name": name, "app_sequence": [name], "num_demo_participants": 5} for name in ("paged", "live")
]
SESSION_CONFIG_DEFAULTS = {"real_world_currency_per_point": 1, "participation_fee": 0}
LANGUAGE_CODE = "en"
REAL_WORLD_CURRENCY_CODE = "EUR"
ADMIN_USERNAME = "admin"
SECRET_KEY = "only ever on loopback"
