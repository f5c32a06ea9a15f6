"""Any write to a catalogue table, by any route, changes the stamp that processes watch."""

from django.db import migrations

TABLES = ["shape", "steel", "boltgrade", "boltsize", "electrode"]

CREATE = [
    "INSERT INTO designs_cataloguestate (stamp, fixtures_digest) VALUES (gen_random_uuid(), '')",
    """
    CREATE FUNCTION designs_restamp_catalogue() RETURNS trigger LANGUAGE plpgsql AS $$
    BEGIN
        UPDATE designs_cataloguestate SET stamp = gen_random_uuid();
        RETURN NULL;
    END $$
    """,
    *(
        f"CREATE TRIGGER restamp AFTER INSERT OR UPDATE OR DELETE ON designs_{table} "
        "FOR EACH STATEMENT EXECUTE FUNCTION designs_restamp_catalogue()"
        for table in TABLES
    ),
]
DROP = ["DROP FUNCTION designs_restamp_catalogue CASCADE", "DELETE FROM designs_cataloguestate"]


class Migration(migrations.Migration):
    dependencies = [("designs", "0001_catalogue")]
    operations = [migrations.RunSQL([*CREATE], [*DROP])]
