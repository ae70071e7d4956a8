import { Component } from '@angular/core';

@Component({ template: '<h1>Home</h1>' })
export default class Home {}
