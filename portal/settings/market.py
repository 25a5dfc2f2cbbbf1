"""How an installation runs its market. Each setting is the environment variable `DEADBAND_<name>`."""

import environ

env = environ.Env()

DEMO = env.bool("DEADBAND_DEMO", default=not env.str("DATABASE_URL", default=""))
# A provider running alone, to check the operator's figures. Its administrators do the operator's part.
SHADOW = env.bool("DEADBAND_SHADOW", default=False)
# Set by `deadband shadow`: one machine, on loopback, with a key of its own and no need of a mail server.
LOCAL = env.bool("DEADBAND_LOCAL", default=False)
PROVIDERS_RECORD_CONTRACTS = env.bool("DEADBAND_PROVIDERS_RECORD_CONTRACTS", default=SHADOW or DEMO)
REQUIRE_TWO_FACTOR = env.bool("DEADBAND_REQUIRE_TWO_FACTOR", default=False)
REQUIRE_BASELINES = env.bool("DEADBAND_REQUIRE_BASELINES", default=False)
REQUIRE_INSTRUCTIONS = env.bool("DEADBAND_REQUIRE_INSTRUCTIONS", default=False)
REQUIRE_OPERATIONAL_DATA = env.bool("DEADBAND_REQUIRE_OPERATIONAL_DATA", default=False)
API_REQUESTS_PER_MINUTE = env.int("DEADBAND_API_REQUESTS_PER_MINUTE", default=1200)
JOB_LEASE_SECONDS = env.int("DEADBAND_JOB_LEASE_SECONDS", default=60)

AUCTION_MIN_PRICE = env.str("DEADBAND_AUCTION_MIN_PRICE", default="-20.00")
AUCTION_MAX_PRICE = env.str("DEADBAND_AUCTION_MAX_PRICE", default="999.99")
AUCTION_MAX_MW = env.int("DEADBAND_AUCTION_MAX_MW", default=300)
AUCTION_MIN_QUICK_AND_SLOW_PRICE = env.str("DEADBAND_AUCTION_MIN_QUICK_AND_SLOW_PRICE", default="0.00")
AUCTION_MAX_RESPONSE_BASKETS = env.int("DEADBAND_AUCTION_MAX_RESPONSE_BASKETS", default=25)
AUCTION_MAX_RESERVE_BASKETS = env.int("DEADBAND_AUCTION_MAX_RESERVE_BASKETS", default=100)
AUCTION_MAX_CHILDREN = env.int("DEADBAND_AUCTION_MAX_CHILDREN", default=10)
AUCTION_LINKED_WINDOWS = env.str(
    "DEADBAND_AUCTION_LINKED_WINDOWS", default="PSR 06:00-10:30, PSR 10:30-15:00, PSR 15:00-21:00"
)
AUCTION_TIME_LIMIT_S = env.int("DEADBAND_AUCTION_TIME_LIMIT_S", default=1500)

ELEXON_FETCH = env.bool("DEADBAND_ELEXON_FETCH", default=False)
ELEXON_API_URL = env.str("DEADBAND_ELEXON_API_URL", default="https://data.elexon.co.uk/bmrs/api/v1")

DATA_PORTAL_FETCH = env.bool("DEADBAND_DATA_PORTAL_FETCH", default=False)
DATA_PORTAL_API_URL = env.str("DEADBAND_DATA_PORTAL_API_URL", default="https://api.neso.energy/api/3/action")
# The dataset "NESO Response-Reserve Results By Unit", which holds the current financial year.
DATA_PORTAL_RESOURCE = env.str("DEADBAND_DATA_PORTAL_RESOURCE", default="a63ab354-7e68-44c2-ad96-c6f920c30e85")
# Its archives of the financial years that began in 2025, 2024 and 2023. These ids are known only from others' code.
DATA_PORTAL_ARCHIVES = env.list(
    "DEADBAND_DATA_PORTAL_ARCHIVES",
    default=[
        "c312358e-87da-480e-88cc-d45c1dce1b41",
        "2fc9dd7e-5274-40e3-abf4-6d31b30f21c6",
        "7505ec16-e1e7-432e-8abd-a554e03e4f02",
    ],
)
DATA_PORTAL_FETCH_FREQUENCY = env.bool("DEADBAND_DATA_PORTAL_FETCH_FREQUENCY", default=False)
DATA_PORTAL_FREQUENCY_DATASET = env.str("DEADBAND_DATA_PORTAL_FREQUENCY_DATASET", default="system-frequency-data")

# The operator's hourly files. Neither their names nor the bits of their masks are confirmed.
EXPORT_NAME = env.str("DEADBAND_EXPORT_NAME", default="{unit}_%Y%m%dT%H00Z.csv")
EXPORT_BITS = env.str("DEADBAND_EXPORT_BITS", default="DCL,DCH,DML,DMH,DRL,DRH")

SAMPLE_RETENTION_DAYS = env.int("DEADBAND_SAMPLE_RETENTION_DAYS", default=None)  # None keeps samples for ever.
METRICS_TOKEN = env.str("DEADBAND_METRICS_TOKEN", default="")
WEBHOOKS_SEND = env.bool("DEADBAND_WEBHOOKS_SEND", default=True)
WEBHOOK_PRIVATE_NETWORKS = env.list("DEADBAND_WEBHOOK_PRIVATE_NETWORKS", default=[])
