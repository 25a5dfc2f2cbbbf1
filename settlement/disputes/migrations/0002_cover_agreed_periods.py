"""
Ties each stored sum to its dispute's periods, so that data which arrives later does not add to it.

Every period keeps the figure that it has today. A sum that has no room in its contracts is left as it is.
"""

from django.db import migrations

from settlement.statements.rules.agreed import Figure, most_payable, shares_of


def cover(apps, schema_editor):
    agreed_item = apps.get_model("statements", "AgreedItem")
    covered = set()
    for dispute in apps.get_model("disputes", "Dispute").objects.exclude(agreed_sum=None).order_by("agreed_sum"):
        results = list(dispute.results.order_by("start", "pk"))
        periods = {(result.unit_id, result.product, result.start) for result in results}
        figures = [Figure(result.value, (result.payment or 0) - result.charge) for result in results]
        amount = dispute.agreed_sum.amount
        is_plain = len(periods) == len(results) and all(result.status != "void" for result in results)
        if not results or not is_plain or periods & covered or amount > most_payable(figures):
            continue
        covered |= periods
        agreed_item.objects.bulk_create(
            agreed_item(
                agreed_sum_id=dispute.agreed_sum_id,
                unit_id=result.unit_id,
                product=result.product,
                start=result.start,
                value=figure.value,
                agreed=figure.owed + share,
            )
            for result, figure, share in zip(results, figures, shares_of(amount, figures))
        )


def uncover(apps, schema_editor):
    apps.get_model("statements", "AgreedItem").objects.all().delete()


class Migration(migrations.Migration):
    dependencies = [("disputes", "0001_initial"), ("statements", "0002_agreed_items_and_vat_parts")]
    operations = [migrations.RunPython(cover, uncover)]
