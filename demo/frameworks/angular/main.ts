import { JsonPipe } from '@angular/common';
import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import 'fhir-specimen-form';
import profile from '../tube-profile.json';

const numbered = (value: string) => ({ resourceType: 'Specimen', accessionIdentifier: { value } });

@Component({
  selector: 'app-root',
  imports: [JsonPipe, ReactiveFormsModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <button id="next" (click)="next()">Next specimen</button>
    <specimen-form
      ngDefaultControl
      [formControl]="specimen"
      [profile]="profile"
      (specimen-submit)="saved.set($event.detail.json)"
    />
    <pre id="current">{{ specimen.value | json }}</pre>
    <pre id="saved">{{ saved() }}</pre>
    <specimen-table
      ngDefaultControl
      [formControl]="shipment"
      [profile]="profile"
      (specimens-submit)="sent.set($event.detail.json)"
    />
    <pre id="rows">{{ shipment.value | json }}</pre>
    <pre id="sent">{{ sent() }}</pre>
  `,
})
class App {
  readonly profile = profile;
  readonly specimen = new FormControl(numbered('L-100'));
  readonly saved = signal('');
  readonly shipment = new FormControl([numbered('L-301'), numbered('L-302')]);
  readonly sent = signal('');

  next(): void {
    this.specimen.setValue(numbered('L-200'));
  }
}

void bootstrapApplication(App);
