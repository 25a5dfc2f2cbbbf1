import django.db.models.deletion
import django.utils.timezone
from django.db import migrations, models


class Migration(migrations.Migration):

    initial = True

    dependencies = [
        ('accounts', '0001_initial'),
        ('register', '0001_initial'),
    ]

    operations = [
        migrations.CreateModel(
            name='Application',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('service', models.CharField(choices=[('DC', 'Dynamic Containment (DC)'), ('DM', 'Dynamic Moderation (DM)'), ('DR', 'Dynamic Regulation (DR)'), ('BR', 'Balancing Reserve (BR)'), ('QR', 'Quick Reserve (QR)'), ('SR', 'Slow Reserve (SR)'), ('STOR', 'Short Term Operating Reserve (STOR)')], max_length=4)),
                ('quantities', models.JSONField(help_text='Whole MW by product.')),
                ('status', models.CharField(choices=[('draft', 'Draft'), ('submitted', 'Submitted'), ('queried', 'Queried'), ('approved', 'Approved'), ('rejected', 'Rejected'), ('suspended', 'Suspended'), ('withdrawn', 'Withdrawn'), ('superseded', 'Superseded')], default='draft', max_length=10)),
                ('status_reason', models.TextField(blank=True, verbose_name='reason')),
                ('recorded', models.BooleanField(default=False, verbose_name='approved elsewhere')),
                ('description', models.TextField(blank=True, help_text='How the unit is made up and was tested. It goes on the certificate.', max_length=2000)),
                ('expert_company', models.CharField(blank=True, max_length=200, verbose_name="expert's company")),
                ('expert_name', models.CharField(blank=True, max_length=200, verbose_name="expert's name")),
                ('expert_email', models.EmailField(blank=True, max_length=254, verbose_name="expert's email")),
                ('expert_telephone', models.CharField(blank=True, max_length=40, verbose_name="expert's telephone")),
                ('response_minutes', models.PositiveSmallIntegerField(blank=True, null=True, verbose_name='response time (minutes)')),
                ('delivery_minutes', models.PositiveSmallIntegerField(blank=True, null=True, verbose_name='longest delivery (minutes)')),
                ('recovery_minutes', models.PositiveSmallIntegerField(blank=True, null=True, verbose_name='recovery time (minutes)')),
                ('uses_per_week', models.PositiveSmallIntegerField(blank=True, null=True, verbose_name='uses a week')),
                ('flexible', models.BooleanField(default=False, verbose_name='flexible service')),
                ('created_at', models.DateTimeField(default=django.utils.timezone.now, verbose_name='started')),
                ('submitted_at', models.DateTimeField(blank=True, null=True, verbose_name='submitted')),
                ('decided_at', models.DateTimeField(blank=True, null=True, verbose_name='decided')),
                ('unit', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='applications', to='register.unit')),
            ],
        ),
        migrations.CreateModel(
            name='Evidence',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('kind', models.CharField(choices=[('report', "Expert's report"), ('cv', "Expert's CV"), ('certificate', 'Signed test certificate'), ('protection', 'Protection settings'), ('other', 'Other')], max_length=11)),
                ('file_name', models.CharField(max_length=255, verbose_name='file')),
                ('size', models.PositiveIntegerField(verbose_name='bytes')),
                ('path', models.CharField(max_length=200)),
                ('added_at', models.DateTimeField(verbose_name='added')),
                ('application', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='evidence', to='prequalification.application')),
            ],
        ),
        migrations.CreateModel(
            name='Query',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('question', models.TextField()),
                ('asked_at', models.DateTimeField()),
                ('answer', models.TextField(blank=True)),
                ('answered_at', models.DateTimeField(blank=True, null=True)),
                ('closed_at', models.DateTimeField(blank=True, null=True)),
                ('application', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='queries', to='prequalification.application')),
            ],
            options={
                'ordering': ['pk'],
            },
        ),
        migrations.CreateModel(
            name='TestRun',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('service', models.CharField(choices=[('DC', 'Dynamic Containment (DC)'), ('DM', 'Dynamic Moderation (DM)'), ('DR', 'Dynamic Regulation (DR)')], max_length=2)),
                ('test', models.CharField(choices=[('step', 'Step'), ('sweep', 'Sweep'), ('duration', 'Duration'), ('live', 'Live')], max_length=8)),
                ('low_mw', models.PositiveSmallIntegerField(verbose_name='low side (MW)')),
                ('high_mw', models.PositiveSmallIntegerField(verbose_name='high side (MW)')),
                ('magnitudes', models.BooleanField(default=False)),
                ('tested_on', models.DateField()),
                ('assessed_at', models.DateTimeField(verbose_name='assessed')),
                ('passed', models.BooleanField()),
                ('criteria', models.JSONField()),
                ('missing', models.JSONField(verbose_name='sub-tests not in the files')),
                ('notes', models.JSONField()),
                ('files', models.JSONField()),
                ('traces_path', models.CharField(max_length=200)),
                ('unit', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='test_runs', to='register.unit')),
            ],
        ),
        migrations.CreateModel(
            name='Accession',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('service', models.CharField(choices=[('DC', 'Dynamic Containment (DC)'), ('DM', 'Dynamic Moderation (DM)'), ('DR', 'Dynamic Regulation (DR)'), ('BR', 'Balancing Reserve (BR)'), ('QR', 'Quick Reserve (QR)'), ('SR', 'Slow Reserve (SR)'), ('STOR', 'Short Term Operating Reserve (STOR)')], max_length=4)),
                ('signed_on', models.DateField()),
                ('signatory', models.CharField(max_length=200, verbose_name='signed by')),
                ('file_name', models.CharField(max_length=255, verbose_name='signed form')),
                ('path', models.CharField(max_length=200)),
                ('company', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='accessions', to='accounts.company')),
            ],
            options={
                'constraints': [models.UniqueConstraint(fields=('company', 'service'), name='one_accession_per_service')],
            },
        ),
        migrations.AddConstraint(
            model_name='application',
            constraint=models.UniqueConstraint(condition=models.Q(('status__in', ['draft', 'submitted', 'queried'])), fields=('unit', 'service'), name='one_application_under_way'),
        ),
        migrations.AddConstraint(
            model_name='application',
            constraint=models.UniqueConstraint(condition=models.Q(('status__in', ['approved', 'suspended'])), fields=('unit', 'service'), name='one_approval'),
        ),
    ]
