import django.core.serializers.json
import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):

    initial = True

    dependencies = [
        ('accounts', '0001_initial'),
        ('register', '0001_initial'),
    ]

    operations = [
        migrations.CreateModel(
            name='Auction',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('day', models.DateField(unique=True, verbose_name='service day')),
                ('opens_at', models.DateTimeField(verbose_name='gate opens')),
                ('closes_at', models.DateTimeField(verbose_name='gate closes')),
                ('results_due_at', models.DateTimeField(verbose_name='results due')),
                ('status', models.CharField(choices=[('scheduled', 'Scheduled'), ('open', 'Open'), ('closed', 'Closed'), ('clearing', 'Clearing'), ('failed', 'Failed'), ('verified', 'Verified'), ('publishing', 'Publishing'), ('published', 'Published')], default='scheduled', max_length=10)),
                ('run', models.PositiveIntegerField(default=0)),
                ('error', models.TextField(blank=True)),
                ('fingerprint', models.CharField(blank=True, max_length=64)),
                ('result_path', models.CharField(blank=True, max_length=200)),
                ('welfare', models.DecimalField(blank=True, decimal_places=2, max_digits=16, null=True)),
                ('cost', models.DecimalField(blank=True, decimal_places=2, max_digits=16, null=True)),
                ('gap', models.FloatField(blank=True, null=True)),
                ('published_at', models.DateTimeField(blank=True, null=True, verbose_name='published')),
                ('files', models.JSONField(default=dict)),
            ],
            options={
                'constraints': [models.CheckConstraint(condition=models.Q(('closes_at__gte', models.F('opens_at'))), name='gate_opens_first')],
            },
        ),
        migrations.CreateModel(
            name='Basket',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('name', models.CharField(max_length=60)),
                ('service', models.CharField(choices=[('Response', 'Response'), ('Balancing Reserve', 'Balancing Reserve'), ('Quick Reserve', 'Quick Reserve'), ('Slow Reserve', 'Slow Reserve')], max_length=20)),
                ('window', models.PositiveSmallIntegerField()),
                ('start', models.DateTimeField()),
                ('end', models.DateTimeField()),
                ('family', models.CharField(blank=True, max_length=60, verbose_name='looped family')),
                ('orders', models.JSONField()),
                ('status', models.CharField(choices=[('entered', 'Entered'), ('accepted', 'Accepted'), ('rejected', 'Rejected'), ('excluded', 'Excluded')], default='entered', max_length=8)),
                ('exclusion', models.TextField(blank=True, verbose_name='why it was left out')),
                ('auction', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='baskets', to='auction.auction')),
                ('unit', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='baskets', to='register.unit')),
            ],
        ),
        migrations.CreateModel(
            name='OrderResult',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('order_id', models.CharField(max_length=24, unique=True, verbose_name='order')),
                ('type', models.CharField(choices=[('PARENT', 'Parent'), ('CHILD', 'Child'), ('SUBSTITUTABLECHILD', 'Substitutable child')], max_length=18)),
                ('price', models.DecimalField(decimal_places=2, max_digits=7, verbose_name='asked')),
                ('quantities', models.JSONField()),
                ('ratio', models.FloatField(verbose_name='share accepted')),
                ('status', models.CharField(choices=[('executed', 'Executed'), ('partial', 'Partly executed'), ('rejected', 'Rejected')], max_length=8)),
                ('executed_mw', models.JSONField()),
                ('clearing_prices', models.JSONField(encoder=django.core.serializers.json.DjangoJSONEncoder)),
                ('reason', models.CharField(blank=True, choices=[('out of merit', 'Out of merit'), ('another basket won', 'Another basket won'), ('parent rejected', 'Parent rejected'), ('family rejected', 'Family rejected'), ('paradoxically rejected', 'Paradoxically rejected')], max_length=24)),
                ('explanation', models.TextField(blank=True)),
                ('basket', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='results', to='auction.basket')),
            ],
        ),
        migrations.CreateModel(
            name='Replay',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('name', models.CharField(max_length=200)),
                ('day', models.DateField(blank=True, null=True, verbose_name='service day')),
                ('inputs', models.JSONField()),
                ('options', models.JSONField(default=dict)),
                ('own_units', models.JSONField(default=list)),
                ('bids', models.JSONField(default=dict)),
                ('price_change', models.DecimalField(decimal_places=2, default=0, max_digits=7)),
                ('created_at', models.DateTimeField(verbose_name='started')),
                ('status', models.CharField(choices=[('clearing', 'Clearing'), ('done', 'Done'), ('failed', 'Failed')], default='clearing', max_length=8)),
                ('error', models.TextField(blank=True)),
                ('warnings', models.JSONField(default=list)),
                ('gap', models.FloatField(blank=True, null=True)),
                ('revenue', models.DecimalField(blank=True, decimal_places=2, max_digits=16, null=True, verbose_name='your revenue')),
                ('report_path', models.CharField(blank=True, max_length=200)),
                ('files', models.JSONField(default=dict)),
                ('base', models.ForeignKey(blank=True, null=True, on_delete=django.db.models.deletion.CASCADE, to='auction.replay', verbose_name='variation of')),
                ('company', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='+', to='accounts.company')),
            ],
        ),
        migrations.CreateModel(
            name='Submission',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('received_at', models.DateTimeField(verbose_name='received')),
                ('sent_by', models.CharField(max_length=500)),
                ('basket_count', models.PositiveIntegerField(verbose_name='baskets')),
                ('content', models.JSONField()),
                ('digest', models.CharField(max_length=64, verbose_name='SHA-256')),
                ('standing', models.BooleanField(default=True)),
                ('auction', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='submissions', to='auction.auction')),
                ('unit', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='submissions', to='register.unit')),
            ],
        ),
        migrations.AddField(
            model_name='basket',
            name='submission',
            field=models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='baskets', to='auction.submission', verbose_name='receipt'),
        ),
        migrations.CreateModel(
            name='BuyOrder',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('product', models.CharField(choices=[('DCL', 'DCL'), ('DCH', 'DCH'), ('DML', 'DML'), ('DMH', 'DMH'), ('DRL', 'DRL'), ('DRH', 'DRH'), ('PBR', 'PBR'), ('NBR', 'NBR'), ('PQR', 'PQR'), ('NQR', 'NQR'), ('PSR', 'PSR'), ('NSR', 'NSR')], max_length=3)),
                ('window', models.PositiveSmallIntegerField()),
                ('start', models.DateTimeField()),
                ('end', models.DateTimeField()),
                ('mw', models.DecimalField(decimal_places=3, max_digits=9, verbose_name='MW')),
                ('price', models.DecimalField(decimal_places=2, max_digits=7, verbose_name='£/MW/h')),
                ('paradoxical', models.BooleanField(default=False, verbose_name='may pay more than its price')),
                ('substitutable_family', models.CharField(blank=True, max_length=60)),
                ('joined_family', models.CharField(blank=True, max_length=60)),
                ('entered_at', models.DateTimeField(verbose_name='entered')),
                ('ratio', models.FloatField(blank=True, null=True, verbose_name='share accepted')),
                ('auction', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='buy_orders', to='auction.auction')),
            ],
            options={
                'constraints': [models.CheckConstraint(condition=models.Q(('mw__gte', 0)), name='buy_order_not_negative')],
            },
        ),
        migrations.CreateModel(
            name='Price',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('product', models.CharField(choices=[('DCL', 'DCL'), ('DCH', 'DCH'), ('DML', 'DML'), ('DMH', 'DMH'), ('DRL', 'DRL'), ('DRH', 'DRH'), ('PBR', 'PBR'), ('NBR', 'NBR'), ('PQR', 'PQR'), ('NQR', 'NQR'), ('PSR', 'PSR'), ('NSR', 'NSR')], max_length=3)),
                ('window', models.PositiveSmallIntegerField()),
                ('start', models.DateTimeField()),
                ('end', models.DateTimeField()),
                ('price', models.DecimalField(decimal_places=2, max_digits=7, null=True, verbose_name='£/MW/h')),
                ('volume_mw', models.FloatField(verbose_name='MW cleared')),
                ('auction', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='prices', to='auction.auction')),
            ],
            options={
                'constraints': [models.UniqueConstraint(fields=('auction', 'product', 'start'), name='one_price_per_market')],
            },
        ),
        migrations.AddConstraint(
            model_name='submission',
            constraint=models.UniqueConstraint(condition=models.Q(('standing', True)), fields=('auction', 'unit'), name='one_standing_bid'),
        ),
        migrations.AddConstraint(
            model_name='basket',
            constraint=models.UniqueConstraint(fields=('auction', 'unit', 'name'), name='one_basket_per_name'),
        ),
    ]
