"""Networks whose ranks are recurring decimals that add up to exactly a tier, an improvement or a half cent."""


def place(market, period_id, measure_id, peers, worse, tied=0):
    """Results that put the first practice above some of its peers and level with others."""
    direction = -1 if measure_id == "ncs" else 1
    for number, standing in enumerate([0] + [-1] * worse + [0] * tied + [1] * (peers - 1 - worse - tied)):
        market.report(period_id, f"practice{number}", measure_id, (5 + direction * standing, 10))


def primary_care(market):
    """The first of four practices averages 33 1/3, then 43 1/3, then 60."""
    peers_beaten = {"2016h2": [1] * 10, "2017h1": [1] * 8 + [2, 3], "2017h2": [1] * 6 + [3] * 4}
    measure_ids = [row["measure_id"] for row in market.terms["program_measures"] if row["scoring_method"] == "rank"]
    for number in range(4):
        market.panel(f"practice{number}", 50)
        market.add("panel_status", entity_id=f"practice{number}", effective_date="2016-01-01", status="open")
    for period_id, beaten in peers_beaten.items():
        for measure_id, worse in zip(measure_ids, beaten, strict=True):
            place(market, period_id, measure_id, 4, worse)
        for row in market.terms["program_measures"]:
            if row["scoring_method"] == "band":
                place(market, period_id, row["measure_id"], 4, 0, tied=3)


def behavioral_health(market):
    """The first of eight practices averages 66 1/14 in physical health: $30.375 on its 63 member months."""
    standings = {"bcs": (5, 0), "mpm": (5, 0), "cdc_eye": (4, 0), "cdc_a1c_test": (4, 1)}
    entity_ids = [f"practice{number}" for number in range(8)]
    for entity_id in entity_ids:
        market.panel(entity_id, 21)
        for period in market.terms["periods"]:
            market.attest(period["period_id"], entity_id, 0)
    for row in market.terms["targets"]:
        if row["measure_id"] in standings:
            place(market, row["period_id"], row["measure_id"], 8, *standings[row["measure_id"]])
        else:
            for entity_id in entity_ids:
                market.report(row["period_id"], entity_id, row["measure_id"], (0, 0))
