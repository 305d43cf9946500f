from p4p.contract.schema import SCHEMA, schema_text
from p4p.reference import pages

if __name__ == "__main__":
    for page, content in (pages() | {SCHEMA: schema_text()}).items():
        page.write_text(content, encoding="utf-8")
